"""Sends a row to a chosen partition. Spark only partitions by a key's hash, so we look for keys that hash there."""

from __future__ import annotations

import itertools

WORD = 0xFFFF_FFFF
SPARK_SEED = 42


def partition_keys(partitions: int) -> list[int]:
    """For each partition, an int that `repartition(partitions, key)` sends to it.

    Only the balance of a job rests on this, never its rows.
    """
    keys: dict[int, int] = {}
    candidates = itertools.count()
    while len(keys) < partitions:
        key = next(candidates)
        keys.setdefault(spark_hash(key) % partitions, key)
    return [keys[partition] for partition in range(partitions)]


def spark_hash(value: int) -> int:
    """Spark's `hash` of an int: Austin Appleby's 32-bit MurmurHash3 of its four bytes, signed."""
    block = rotate(value * 0xCC9E_2D51 & WORD, 15) * 0x1B87_3593 & WORD
    state = (rotate(SPARK_SEED ^ block, 13) * 5 + 0xE654_6B64 & WORD) ^ 4
    for shift, factor in ((16, 0x85EB_CA6B), (13, 0xC2B2_AE35), (16, 1)):
        state = (state ^ state >> shift) * factor & WORD
    return state - (state >> 31 << 32)


def rotate(word: int, bits: int) -> int:
    return (word << bits | word >> 32 - bits) & WORD
