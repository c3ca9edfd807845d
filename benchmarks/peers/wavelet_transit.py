"""The wavelet transit time alone, in NumPy and PyWavelets: the peer of `pwv wavelet-transit-time`.

Usage: wavelet_transit.py FLOW.csv OUT.csv

FLOW.csv has the columns subject, time_s, flow_ascending_ml_per_s, flow_descending_ml_per_s and
path_length_mm, with one evenly sampled beat a subject, its rows together and in order. The script
makes the choices of docs/transit-time.md, so the two agree, and checks nothing.
"""

import csv
import functools
import itertools
import operator
import sys

import numpy as np
import pywt

WAVELET = pywt.ContinuousWavelet("cgau4")
CENTRE_FREQUENCY = 0.5
HIGHEST_HZ = 10
POINTS = 256
COLUMNS = ("time_s", "flow_ascending_ml_per_s", "flow_descending_ml_per_s", "path_length_mm")


@functools.lru_cache
def fade(frames):
    """Each harmonic's gain in the Fourier interpolation."""
    band = min(frames / 2, 50)
    k = np.arange(np.ceil(band))
    return np.where(k <= band / 2, 1, np.sin(np.pi * k / band) ** 2)


def foot_and_end(flow):
    """The start and end of systole, in frames."""
    gains = fade(len(flow))
    size = POINTS if len(gains) <= 32 else 2 * POINTS
    fine = np.fft.irfft(np.fft.rfft(flow)[: len(gains)] * gains, size) * size / len(flow)
    peak = fine.argmax()

    def last_below(level):
        return np.flatnonzero(fine[:peak] < level)[-1]

    def crossing(start, level):
        i = start + np.argmax(fine[start + 1 :] >= level)
        return i + (level - fine[i]) / (fine[i + 1] - fine[i])

    median = np.median(flow)
    quarter, half = median + np.array([0.25, 0.5]) * (fine[peak] - median)
    start = last_below(quarter)
    end = int(np.floor(3 * crossing(start, quarter) - 2 * crossing(start, half)))
    baseline = fine[end - np.arange(size // 5)].mean()
    low = baseline + 0.1 * (fine[peak] - baseline)
    start = last_below(low)
    rises = np.diff(fine[start : peak + 1])
    steepest = start + rises.argmax()
    foot = steepest - (fine[steepest] - baseline) / rises.max()
    return np.array([foot, peak + np.argmax(fine[peak:] <= low)]) * len(flow) / size


def transit_s(curves, step_s):
    frames = curves.shape[1]
    if curves[1].mean() < 0:
        curves = curves * [[1], [-1]]
    peak = int(0.4 * frames)
    curves = np.roll(curves, peak - curves[0].argmax(), axis=1)
    foot, end = foot_and_end(curves[0])
    smallest = np.ceil(CENTRE_FREQUENCY / (HIGHEST_HZ * step_s) - 1e-6)
    scales = np.arange(smallest, np.ceil(CENTRE_FREQUENCY * (end - foot) - 1e-6) + 1)

    # Only the upslope is transformed, with the periodic margin that the widest wavelet needs.
    margin = 5 * int(scales[-1]) + 1
    first = min(round(foot), peak - 1)
    window = np.arange(first - margin, peak + 1 + margin)
    pair = curves.take(window, axis=1, mode="wrap")
    transform = pywt.cwt(pair, scales, WAVELET)[0][:, :, margin:-margin]
    cross = transform[:, 0].conj() * transform[:, 1]
    delays_s = np.angle(cross) * (scales * step_s / (2 * np.pi * CENTRE_FREQUENCY))[:, None]
    return np.average(delays_s, weights=np.abs(cross))


def main(source, target):
    with open(source, newline="") as text, open(target, "w", newline="") as out:
        rows = csv.reader(text)
        header = next(rows)
        numbers = operator.itemgetter(*map(header.index, COLUMNS))
        writer = csv.writer(out)
        writer.writerow(["subject", "method", "pwv_m_per_s", "transit_ms"])
        for subject, own in itertools.groupby(rows, operator.itemgetter(header.index("subject"))):
            table = np.array([numbers(row) for row in own], dtype=float).T
            step_s = (table[0, -1] - table[0, 0]) / (table.shape[1] - 1)
            transit_ms = 1000 * transit_s(table[1:3], step_s)
            writer.writerow([subject, "wavelet", table[3, 0] / transit_ms, transit_ms])


if __name__ == "__main__":
    main(*sys.argv[1:])
