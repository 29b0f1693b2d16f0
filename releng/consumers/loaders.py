"""One function for each consumer. It returns the pixels of the case's points, and the name read."""
import collections
import ctypes
import json
import os
import pathlib
import subprocess

import numpy as np

os.environ['OPENCV_IO_ENABLE_OPENEXR'] = '1'
os.environ['QT_QPA_PLATFORM'] = 'offscreen'
import cv2

HERE = pathlib.Path(__file__).resolve().parent
Case = collections.namedtuple('Case', 'file world_mm pixels size rvec tvec')


def run(*words, cwd=None):
    subprocess.run([str(word) for word in words], cwd=cwd, check=True, text=True,
                   stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def st_map(path):
    """Red and green, top row first."""
    return cv2.imread(str(path), cv2.IMREAD_UNCHANGED)[:, :, [2, 1]].astype(float)


def opencv(case):
    storage = cv2.FileStorage(str(case.file), cv2.FILE_STORAGE_READ)
    names = 'rvec', 'tvec', 'camera_matrix', 'distortion_coefficients'
    pixels = cv2.projectPoints(case.world_mm, *(storage.getNode(name).mat() for name in names))[0]
    return pixels[:, 0], storage.getNode('name').string()


def ros(case):
    """ROS parses the file and writes what it understood. It has no pose."""
    import yaml
    again = case.file.with_name('again.yml')
    run('/usr/lib/camera_calibration_parsers/convert', case.file, again)
    info = yaml.safe_load(again.read_text())
    matrix, terms = (np.array(info[name]['data'], float)
                     for name in ('camera_matrix', 'distortion_coefficients'))
    pixels = cv2.projectPoints(case.world_mm, case.rvec, case.tvec, matrix.reshape(3, 3), terms)[0]
    return pixels[:, 0], info['camera_name']


def mrcal(case):
    import mrcal as library
    model = library.cameramodel(str(case.file))
    seen = library.transform_point_rt(model.extrinsics_rt_fromref(), case.world_mm)
    return library.project(seen, *model.intrinsics()), None


def colmap(case):
    """COLMAP tells only each point's distance from an observation, so that is added to x."""
    folder = case.file.parent
    image = (folder / 'images.txt').read_text().split('\n1 ')[1].split()[:-1]
    seen = ' '.join(f'{x + 0.5} {y + 0.5} {i + 1}' for i, (x, y) in enumerate(case.pixels))
    # A point needs two images to be kept.
    (folder / 'images.txt').write_text(
        ''.join(f'{i} {" ".join(image)} {i}.png\n{seen}\n' for i in (1, 2)))
    (folder / 'points3D.txt').write_text(''.join(
        f'{i + 1} {x} {y} {z} 0 0 0 99 1 {i} 2 {i}\n' for i, (x, y, z) in enumerate(case.world_mm)))
    out = folder / 'checked'
    out.mkdir()
    run('colmap', 'point_filtering', '--input_path', folder, '--output_path', out,
        '--min_tri_angle', 0, '--max_reproj_error', 1e6)
    run('colmap', 'model_converter', '--input_path', out, '--output_path', out,
        '--output_type', 'TXT')
    points = np.loadtxt(out / 'points3D.txt')
    return case.pixels + points[np.argsort(points[:, 0]), 7:8] * [1, 0], None


def glu(case):
    data = json.loads(case.file.read_text())
    view, projection = ((ctypes.c_double * 16)(*data[name]) for name in ('view', 'projection'))
    viewport = (ctypes.c_int * 4)(0, 0, *case.size)
    x, y, z = (ctypes.c_double() for _ in range(3))
    pixels = []
    for point in case.world_mm:
        ctypes.CDLL('libGLU.so.1').gluProject(*map(ctypes.c_double, point), view, projection,
                                              viewport, *map(ctypes.byref, (x, y, z)))
        pixels.append((x.value - 0.5, case.size[1] - y.value - 0.5))
    return pixels, data['name']


def scripted(case, *command):
    """Runs a script that reads points.json, in metres, and writes shares of the image."""
    folder = case.file.parent
    (folder / 'points.json').write_text(json.dumps((case.world_mm / 1000).tolist()))
    run(*command, cwd=folder)
    answer = json.loads((folder / 'answer.json').read_text())
    return np.array(answer['shares']) * case.size - 0.5, answer['name']


def three(case):
    # Beside the export, so that both find the same three.
    script = case.file.with_name('in_three.mjs')
    script.write_text((HERE / script.name).read_text())
    return scripted(case, 'node', script, case.file)


def blender(case):
    return scripted(case, 'blender', '--background', '--factory-startup', '--python-exit-code', 1,
                    '--python', case.file, '--python', HERE / 'in_blender.py')
