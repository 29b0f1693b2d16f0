/** Meshes, their colours, and the projector's view of them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.mapping;
