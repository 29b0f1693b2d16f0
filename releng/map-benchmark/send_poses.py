"""Sends a swaying pose to a port of this computer. Arguments: port, poses a second, seconds."""
import math
import socket
import struct
import sys
import time

port, rate, seconds = map(int, sys.argv[1:])
start = time.monotonic()
with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as out:
    for step in range(rate * seconds):
        time.sleep(max(0, start + step / rate - time.monotonic()))
        sway = math.sin(step / rate)
        pose = (0.15 * sway, 0, 0, 0, math.sin(0.3 * sway), 0, math.cos(0.3 * sway))
        out.sendto(b"/pose\0\0\0,fffffff\0\0\0\0" + struct.pack(">7f", *pose), ("127.0.0.1", port))
