/**
 * What Passo keeps between starts: the settings, and unsaved text to recover after a crash. Every format here must stay
 * readable by later releases. Start at {@link passo.app.storage.SettingsFolder}.
 */
package passo.app.storage;
