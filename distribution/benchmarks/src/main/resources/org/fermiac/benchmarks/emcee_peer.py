"""Runs emcee with a vectorised density: WALKERS WARMUP STEPS SEED gaussian DIMENSION | logistic FILE.

Writes the draws (by variable, step and walker) and the processor seconds as little-endian doubles.
"""

import sys
import time

import emcee
import numpy as np


def gaussian(dimension):
    return lambda x: -0.5 * np.einsum("ij,ij->i", x, x), np.zeros(int(dimension))


def logistic(file):
    """The first column is the outcome. Every coefficient has a Normal(0, 10) prior."""
    design = np.loadtxt(file, delimiter=",", skiprows=1)
    outcome = design[:, 0].copy()
    design[:, 0] = 1
    successes = outcome @ design
    transposed = np.ascontiguousarray(design.T)

    def log_density(beta):
        failures = np.log1p(np.exp(beta @ transposed)).sum(axis=1)
        return beta @ successes - failures - np.einsum("ij,ij->i", beta, beta) / 200

    mode = np.zeros(design.shape[1])
    for _ in range(20):
        p = 1 / (1 + np.exp(-design @ mode))
        mode += np.linalg.solve(transposed * (p * (1 - p)) @ design, transposed @ (outcome - p))
    return log_density, mode


walkers, warmup, steps, seed = map(int, sys.argv[1:5])
density, centre = {"gaussian": gaussian, "logistic": logistic}[sys.argv[5]](sys.argv[6])
np.random.seed(seed)
# The start that emcee's documentation advises: a small ball at the mode, found outside the timing.
start = centre + 1e-4 * np.random.randn(walkers, len(centre))
sampler = emcee.EnsembleSampler(walkers, len(centre), density, vectorize=True)
began = time.process_time()
sampler.run_mcmc(start, warmup + steps)
np.array([time.process_time() - began], "<f8").tofile("seconds")
sampler.get_chain(discard=warmup).transpose(2, 0, 1).astype("<f8").tofile("draws")
