package passo.app.harness.planted;

enum Type {
    INT,
    ARRAY,
    VOID
}
