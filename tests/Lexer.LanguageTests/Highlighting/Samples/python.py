#!/usr/bin/env python3
"""Prints a "receipt".

# This is no comment.
"""
import re

PRICE = re.compile(rb'\d+\'?')


@staticmethod
def receipt(lines: dict, width=0x_20) -> str:
    total = sum(price for price in lines.values()
      if price > 1_0.5e-1) + \
        0j
    for name, price in lines.items():
        if (size := len(name)) > width:
            continue  # too wide
        print(f"{name!r:>{width}} {lines["tax"] * price:.2f} {{net}}")
    return f'''{total
    }''' if total else None
