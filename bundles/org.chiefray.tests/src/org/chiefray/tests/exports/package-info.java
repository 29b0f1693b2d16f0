/** Poses, exports, comparisons and reports. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.tests.exports;
