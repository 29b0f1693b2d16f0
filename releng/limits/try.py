#!/usr/bin/python3
"""Runs the product on inputs at and past each stated limit, under a cap on memory and CPU time.

Every run must end by itself, with the status and the words that its case expects.
"""
import argparse
import os
import pathlib
import re
import resource
import subprocess
import sys
import tempfile

import inputs

HEAP = "1g"
CPU_SECONDS = 180
MB = 1_000_000
OPENCV = ("image_width: 800\nimage_height: 600\ncamera_matrix: [2000, 0, 400, 0, 2000, 700, 0, 0, 1]\n"
          "distortion_coefficients: [0, 0, 0, 0, 0]\n")


def cases(folder):
    """Each has a name, a function that makes its input and gives the arguments, a status and words."""
    out = ["--out", folder / "out"]
    table, lens, obj = folder / "points.csv", folder / "lens.json", folder / "mesh.obj"

    def calibrate(make, *size, **options):
        return lambda: ["calibrate", make(folder / "scans", *size, **options), "--projector", "16x16", *out]

    def solve(make, *size):
        return lambda: ["solve", make(table, *size), "--projector", "800x600", *out]

    def pose(count):
        return lambda: ["pose", inputs.calibration(lens), inputs.world_points(table, count), *out]

    def export(make, *size, **options):
        return lambda: ["export", make(lens, *size, **options), "--format", "ros", *out]

    def mapping(*options):
        return lambda: ["map", "--demo", "--seconds", "0.001", *out,
                        *(option() if callable(option) else option for option in options)]

    def project(size):
        return lambda: ["project", "show",
                        inputs.padded(folder / "project.json", '{"format": 1, "name": "Hall"}', size)]

    def texture(width, height):
        return mapping("--mesh", lambda: inputs.star_obj(obj, 4),
                       "--texture", lambda: inputs.png(folder / "skin.png", width, height, 200))

    return [
        ("image: 100,000 a side", calibrate(inputs.scans, 18, 100_000, 100), 1, "white|light|blob"),
        ("image: past the side", calibrate(inputs.scans, 18, 100_001, 100, whole=False), 1, "limit"),
        ("image: 1000 megapixels", calibrate(inputs.scans, 18, 40_000, 25_000), 1, "white|light|blob|-Xmx"),
        ("image: past the area", calibrate(inputs.scans, 18, 100_000, 100_000, whole=False), 1, "limit"),
        ("frames: 2000", calibrate(inputs.scans, 2000, 16, 16), 1, "found 2000"),
        ("frames: past", calibrate(inputs.scans, 2001, 16, 16), 1, "limit"),
        ("blobs: past", calibrate(inputs.spots, 101), 1, "limit"),
        ("points: 1,000,000 rows", solve(inputs.board_points, 1_000_000), 0, "2000.000"),
        ("points: past the rows", solve(inputs.board_points, 1_000_001), 1, "limit"),
        ("points: 128 MB of empty rows", solve(inputs.padded, "view,x,y,u,v\n", 128 * MB, "\r"), 1, "limit"),
        ("points: 128 MB of cells", solve(inputs.padded, "view,x,y,u,v\n1", 128 * MB, ","), 1, "limit"),
        ("points: past the size", solve(inputs.zeros, 128 * MB + 1), 1, "limit"),
        ("pose: 100,000 points", pose(100_000), 0, ""),
        ("pose: past", pose(100_001), 1, "limit"),
        ("project: 64 MB", project(64 * MB), 0, "Hall"),
        ("project: past", project(64 * MB + 1), 1, "limit"),
        ("calibration: 64 MB of lists", export(inputs.many_lists, 15 * MB), 0, ""),
        ("calibration: 16 MB of YAML", export(inputs.padded, OPENCV, 16 * MB, "\n"), 0, ""),
        ("calibration: one 16 MB word", export(inputs.padded, OPENCV + "note: ", 16 * MB, "1"), 1, "line"),
        ("calibration: past", export(inputs.padded, OPENCV, 16 * MB + 1), 1, "limit"),
        ("projector: past", mapping("--projector", "16385x600"), 2, "limits"),
        ("map: 4K", mapping("--projector", "4096x2160"), 0, "1 frames"),
        ("map: 40 megapixels, past the heap", mapping("--projector", "8000x5000"), 1, "-Xmx"),
        ("map: past the megapixels", mapping("--projector", "8001x5000"), 1, "limit"),
        ("map: past the files", lambda: ["map", "--demo", "--set", "sway.period=11", "--fps", "1e4", *out], 1, "limit"),
        ("mesh: 2,000,000 triangles", mapping("--mesh", lambda: inputs.grid_obj(obj, 1000, 1000)), 0, "2000000"),
        ("mesh: the same in STL", mapping("--mesh", lambda: inputs.stl(folder / "a.stl", 2 * MB)), 0, "2000000"),
        ("mesh: past", mapping("--mesh", lambda: inputs.grid_obj(obj, 1001, 1000)), 1, "limit"),
        ("mesh: 1000 corners", mapping("--mesh", lambda: inputs.star_obj(obj, 1000)), 0, "998"),
        ("mesh: past the corners", mapping("--mesh", lambda: inputs.star_obj(obj, 1001)), 1, "limit"),
        ("mesh: one 128 MB line", mapping("--mesh", lambda: inputs.text(obj, "f", " 1" * 63 * MB)), 1, "line"),
        ("texture: 70 megapixels", texture(10_000, 7000), 0, "1 frames"),
        ("texture: past", texture(10_001, 7000), 1, "limit"),
        ("recording: 1,000,000 poses", mapping("--poses", lambda: inputs.tum(table, MB)), 0, "1 frames"),
        ("recording: past", mapping("--poses", lambda: inputs.tum(table, MB + 1)), 1, "limit"),
    ]


def run(command):
    def cap():
        resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    process = subprocess.Popen([str(word) for word in command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                               env={**os.environ, "CHIEFRAY_OPTS": f"-Xmx{HEAP}"}, preexec_fn=cap)
    said = process.stdout.read().decode(errors="replace")
    _, status, used = os.wait4(process.pid, 0)
    return os.waitstatus_to_exitcode(status), said, used


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("launcher", help="a built product's chiefray")
    parser.add_argument("only", nargs="?", default="", help="a regular expression for the cases' names")
    options = parser.parse_args()
    failed = 0
    for index, (name, *_) in enumerate(cases(pathlib.Path())):
        if not re.search(options.only, name):
            continue
        with tempfile.TemporaryDirectory() as folder:
            _, arguments, expected, words = cases(pathlib.Path(folder))[index]
            status, said, used = run([options.launcher, *arguments(), "--quiet"])
        good = status == expected and re.search(words, said) and "internal error" not in said
        print(f"{'ok' if good else 'FAILED':7}{name:36}{used.ru_utime + used.ru_stime:6.1f} s of CPU"
              f"{used.ru_maxrss // 1024:6} MB  {said.strip()[:110]!r}", flush=True)
        failed += not good
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
