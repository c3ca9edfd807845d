"""Decodes every JPEG frame of every file in a folder with libjpeg-turbo: the peer of `pwv analyze`.

Usage: decode_frames.py FOLDER

It does nothing with the pixels, and skips the conversions of pydicom's own pixel_array.
"""

import io
import pathlib
import sys

import pydicom
import pydicom.encaps
from PIL import Image, features


def main(folder):
    if not features.check_feature("libjpeg_turbo"):
        sys.exit("This Pillow does not use libjpeg-turbo.")
    frames = size = 0
    for path in sorted(pathlib.Path(folder).rglob("*.dcm")):
        loop = pydicom.dcmread(path)
        size += path.stat().st_size
        for jpeg in pydicom.encaps.generate_pixel_data_frame(loop.PixelData, loop.NumberOfFrames):
            Image.open(io.BytesIO(jpeg)).load()
            frames += 1
    print(f"{frames:,} frames ({size / 1e6:,.0f} MB)")


if __name__ == "__main__":
    main(*sys.argv[1:])
