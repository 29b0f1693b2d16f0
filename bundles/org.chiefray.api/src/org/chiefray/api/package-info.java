/**
 * What a plug-in compiles against: the service kinds and the values that pass between them.
 *
 * <p>Pixel centres are at integers, x right, y down. Lengths are millimetres. Values are immutable,
 * and services hold no state, so both may be used from many threads.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.api;
