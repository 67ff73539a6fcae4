/**
 * PostgreSQL for tables whose columns are known only at run time. Values travel as text both ways
 * and are cast in the statement, so one code path serves every type. Callers are worker threads,
 * which wait for the reactive client; nothing here may be called on an event loop.
 */
@NullMarked
package dev.inlay.content.sql;

import org.jspecify.annotations.NullMarked;
