/** The built-ins of finite-domain constraints. */
@NullMarked
package dev.aevum.stdlib.fd;

import org.jspecify.annotations.NullMarked;
