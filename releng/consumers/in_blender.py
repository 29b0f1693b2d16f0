"""Projects points.json with the scene's camera, to shares of the image from its top left."""
import json
import os

import bpy
from mathutils import Vector

scene = bpy.context.scene
render = scene.render
# The matrix that the renderers use.
projection = scene.camera.calc_matrix_camera(
    bpy.context.evaluated_depsgraph_get(), x=render.resolution_x, y=render.resolution_y,
    scale_x=render.pixel_aspect_x, scale_y=render.pixel_aspect_y)
to_clip = projection @ scene.camera.matrix_world.inverted()
with open('points.json') as points:
    clipped = [to_clip @ Vector(point + [1]) for point in json.load(points)]
if os.path.exists('warp.exr'):
    size = bpy.data.images.load(os.path.abspath('warp.exr')).size
    assert tuple(size) == (render.resolution_x, render.resolution_y)
with open('answer.json', 'w') as answer:
    json.dump({'name': scene.camera.name,
               'shares': [((1 + p.x / p.w) / 2, (1 - p.y / p.w) / 2) for p in clipped]}, answer)
