package org.chiefray.project;

/**
 * One set of scans.
 *
 * @param path from the project's folder, with forward slashes
 * @param linked whether the scans are the user's own, and not the project's copy
 */
public record Capture(String id, String name, String path, boolean linked) {}
