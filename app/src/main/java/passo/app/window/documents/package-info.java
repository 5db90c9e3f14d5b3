/**
 * The open texts: their files, their analyses, and the selection that the views share. Start at
 * {@link passo.app.window.documents.Document}, then {@link passo.app.window.documents.Documents}.
 */
package passo.app.window.documents;
