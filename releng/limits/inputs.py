"""Writes inputs of a chosen size. Each function takes a path first, and returns it."""
import json
import math
import random
import struct
import zlib

LENS = {"format": 1, "width": 800, "height": 600, "fx": 2000, "fy": 2000, "cx": 400, "cy": 700,
        "distortion": [-0.05, 0, 0, 0, 0]}


def text(path, *parts):
    with open(path, "w", newline="") as out:
        for part in parts:
            out.writelines([part] if isinstance(part, str) else part)
    return path


def zeros(path, size):
    with open(path, "wb") as out:
        out.truncate(size)
    return path


def calibration(path, **changes):
    return text(path, json.dumps({**LENS, **changes}))


def many_lists(path, count):
    return calibration(path, more=[[]] * count)


def padded(path, content, size, filler=" "):
    return text(path, content, filler * (size - len(content)))


def png(path, width, height, level=0, whole=True):
    """One grey level throughout; or, if not whole, little more than the header."""
    def chunk(kind, body):
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    packer = zlib.compressobj(1)
    row = b"\0" + bytes([level]) * width
    body = b"".join(packer.compress(row) for _ in range(height if whole else 1)) + packer.flush()
    header = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", body) + chunk(b"IEND", b""))
    return path


def scans(path, count, *size, **options):
    path.mkdir()
    first = png(path / "1.png", *size, **options)
    for frame in range(2, count + 1):
        (path / f"{frame}.png").hardlink_to(first)
    return path


def spots(path, side):
    """A capture for 16x16 pixels whose every frame but the black one has side x side blobs."""
    path.mkdir()
    lit, dark = (b"\0" * 6 + b"\xc8" * 10) * side + b"\0" * 6, b"\0" * (16 * side + 6)
    header = b"P5 %d %d 255\n" % (len(dark), len(dark))
    (path / "1.pgm").write_bytes(header + (dark * 6 + lit * 10) * side + dark * 6)
    for frame in range(2, 18):
        (path / f"{frame}.pgm").hardlink_to(path / "1.pgm")
    (path / "18.pgm").write_bytes(header + dark * len(dark))
    return path


def board_points(path, count):
    """Exact points of four tilted planes."""
    def rows():
        chance = random.Random(1)
        for row in range(count):
            view, x, y = row % 4, chance.uniform(-200, 200), chance.uniform(-200, 200)
            a, b = 0.5 * math.cos(1.6 * view), 0.5 * math.sin(1.6 * view)
            across = x * math.cos(a) + y * math.sin(b) * math.sin(a)
            depth = 2000 - x * math.sin(a) + y * math.sin(b) * math.cos(a)
            u, v = 400 + 2000 * across / depth, 300 + 2000 * y * math.cos(b) / depth
            yield f"{view},{x:.4f},{y:.4f},{u:.4f},{v:.4f}\n"

    return text(path, "view,x,y,u,v\n", rows())


def world_points(path, count):
    def rows():
        chance = random.Random(1)
        for _ in range(count):
            x, y, z = chance.uniform(-0.15, 0.15), chance.uniform(-0.3, -0.1), chance.uniform(2000, 3000)
            gain = 2000 * (1 - 0.05 * (x * x + y * y))
            yield f"{x * z:.4f},{y * z:.4f},{z:.4f},{400 + gain * x:.4f},{700 + gain * y:.4f}\n"

    return text(path, "x,y,z,u,v\n", rows())


def grid_obj(path, columns, rows):
    """Two triangles for each cell."""
    width = columns + 1
    vertices = (f"v {i % width / 2 - 250} {i // width / 2 - 250} {i % 7}\n" for i in range(width * (rows + 1)))
    corners = (row * width + column + 1 for row in range(rows) for column in range(columns))
    return text(path, vertices, (f"f {i} {i + 1} {i + width + 1} {i + width}\n" for i in corners))


def star_obj(path, corners):
    """One face, with a dent at every other corner."""
    places = ((200 - 100 * (i % 2), 2 * math.pi * i / corners) for i in range(corners))
    vertices = (f"v {radius * math.cos(angle)} {radius * math.sin(angle)} 0\n" for radius, angle in places)
    return text(path, vertices, "f", (f" {i + 1}" for i in range(corners)), "\n")


def stl(path, triangles):
    facet = struct.pack("<12fH", 0, 0, 1, 0, 0, 0, 5, 0, 0, 0, 5, 0, 0)
    path.write_bytes(bytes(80) + struct.pack("<I", triangles) + facet * triangles)
    return path


def tum(path, poses):
    return text(path, (f"{i / 100:.2f} 0.0123 0.0456 0.0789 0.0000 0.6000 0.0000 0.8000\n" for i in range(poses)))
