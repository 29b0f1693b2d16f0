/** Every parser, fed with damaged input. The fuzzer in releng/fuzz uses the same list. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.parsers;
