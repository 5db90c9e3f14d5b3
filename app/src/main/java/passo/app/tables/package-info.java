/** A table as CSV or Markdown, in which a student's text stays text. See {@link passo.app.tables.Table}. */
package passo.app.tables;
