/**
 * What the menus offer, with the keys of each command and when it is enabled. The work itself is done elsewhere. Start
 * at {@link passo.app.window.commands.SteppingCommands}.
 */
package passo.app.window.commands;
