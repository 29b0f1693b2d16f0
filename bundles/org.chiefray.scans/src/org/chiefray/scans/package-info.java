/** From the frames of a rig to corrected patches, one for each blob, and pinhole labels. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.scans;
