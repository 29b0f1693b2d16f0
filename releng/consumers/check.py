#!/usr/bin/python3
"""Loads Chiefray's exports in the programs that they are for, and projects known points there.

Needs Debian's python3-opencv, python3-mrcal, colmap, blender, camera-calibration-parsers-tools,
libglu1-mesa and nodejs, and a folder in which `npm install three` has run.
"""
import argparse
import json
import pathlib
import shlex
import subprocess
import sys
import tempfile

import cv2
import numpy as np

import loaders

TOLERANCE_PX = 0.01
NAME = '=1+1 <script>"a" \'b\' \\ & \u00e9</script>'
BARREL = [-0.08, 0.05, 0.001, -0.002, 0.02]
RVEC = np.array([0.4, -1.1, 2.0])
TVEC = np.array([120.0, -340.0, 2500.0])

# Width, height, fx, fy, cx, cy and distortion. Each principal point is off its panel.
PROJECTORS = [
    (800, 600, 2047.65, 2057.85, 404.29, 739.26, [0, 0, 0, 0, 0]),
    (1920, 1080, 2460.0, 2412.0, 1027.3, -75.6, BARREL),
    (720, 1280, 2000.0, 2200.0, -56.4, 601.1, BARREL[:2] + [0, 0, 0]),
]

# Format, file name, loader, and whether distortion needs the warp map.
CHECKS = [
    ('opencv', 'lens.yml', loaders.opencv, False),
    ('opencv', 'lens.xml', loaders.opencv, False),
    ('opencv', 'lens.json', loaders.opencv, False),
    ('ros', 'lens.yaml', loaders.ros, False),
    ('mrcal', 'lens.cameramodel', loaders.mrcal, False),
    ('colmap', 'cameras.txt', loaders.colmap, False),
    ('opengl', 'lens.json', loaders.glu, True),
    ('threejs', 'lens.mjs', loaders.three, True),
    ('threejs', 'lens.json', loaders.three, True),
    ('blender', 'lens.py', loaders.blender, True),
]


def write_case(folder, projector):
    """Writes the calibration and the pose. Returns points of the world and their pixels."""
    width, height, fx, fy, cx, cy, terms = projector
    rotation = cv2.Rodrigues(RVEC)[0]
    (folder / 'calibration.json').write_text(json.dumps(dict(
        format=1, width=width, height=height, fx=fx, fy=fy, cx=cx, cy=cy, distortion=terms)))
    (folder / 'pose.json').write_text(json.dumps(dict(
        format=1, rotation=rotation.tolist(), translation_mm=TVEC.tolist())))
    random = np.random.default_rng(1)
    aims = random.uniform(0.03, 0.97, (40, 2)) * [width, height]
    seen = np.c_[(aims - [cx, cy]) / [fx, fy], np.ones(40)] * random.uniform(800, 5000, (40, 1))
    world = (seen - TVEC) @ rotation
    matrix = np.array([[fx, 0, cx], [0, fy, cy], [0, 0, 1]])
    return world, cv2.projectPoints(world, RVEC, TVEC, matrix, np.array(terms, float))[0][:, 0]


def through_warp(path, pixels):
    """Where the ST map reads the drawn image for each of these pixels of the projector."""
    shares = loaders.st_map(path)
    height, width = shares.shape[:2]
    x, y = np.floor(pixels).astype(int).T
    a, b = (pixels % 1).T[:, :, None]
    read = ((1 - b) * ((1 - a) * shares[y, x] + a * shares[y, x + 1])
            + b * ((1 - a) * shares[y + 1, x] + a * shares[y + 1, x + 1]))
    return np.c_[read[:, 0] * width, (1 - read[:, 1]) * height] - 0.5


def miss_px(options, check, projector):
    format_id, name, loader, needs_warp = check
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        (folder / 'node_modules').symlink_to(options.three.resolve() / 'node_modules')
        world, pixels = write_case(folder, projector)
        warp = folder / ('warp.pfm' if format_id == 'opengl' else 'warp.exr')
        warped = needs_warp and any(projector[-1])
        loaders.run(*shlex.split(options.chiefray), 'export', folder / 'calibration.json',
                    '--format', format_id, '--pose', folder / 'pose.json', '--name', NAME,
                    '--out', folder / name, *(['--warp', warp] if warped else []))
        case = loaders.Case(folder / name, world, pixels, projector[:2], RVEC, TVEC)
        found, seen_name = loader(case)
        if seen_name not in (None, NAME):
            sys.exit(f'{format_id} read the name as {seen_name!r}')
        wanted = through_warp(warp, pixels) if warped else pixels
        return np.linalg.norm(np.array(found) - wanted, axis=1).max()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('formats', nargs='*', help='default: all')
    parser.add_argument('--chiefray', default=str(pathlib.Path(__file__).parents[2] / 'chiefray'))
    parser.add_argument('--three', type=pathlib.Path, default='.', help='holds node_modules')
    options = parser.parse_args()
    checks = [check for check in CHECKS if check[0] in options.formats or not options.formats]
    passed = 0
    for check in checks:
        try:
            worst = np.max([miss_px(options, check, projector) for projector in PROJECTORS])
        except subprocess.CalledProcessError as failure:
            print(f'{check[0]} {check[1]}: {failure}\n{failure.output}')
            continue
        passed += bool(worst < TOLERANCE_PX)
        print(f'{check[0]:10}{check[1]:20}{worst:10.1e} px', flush=True)
    print(f'{passed} passed, {len(checks) - passed} failed')
    return 0 if checks and passed == len(checks) else 1


if __name__ == '__main__':
    sys.exit(main())
