/** Who may do what, who is signed in, and what they did or were refused. */
@NullMarked
package dev.inlay.admin.security;

import org.jspecify.annotations.NullMarked;
