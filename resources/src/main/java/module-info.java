// Holds no code. It is open so that the other modules can read its files.
open module passo.resources {}
