/** How every API says no: an RFC 9457 problem, with one fault for each field that is wrong. */
@NullMarked
package dev.inlay.contracts.problem;

import org.jspecify.annotations.NullMarked;
