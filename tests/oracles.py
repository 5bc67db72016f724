"""Answers for the model's tests, worked out by methods that the package does not use."""

import heapq
from collections import Counter
from functools import cache
from itertools import pairwise

import numpy as np
from scipy import stats
from scipy.integrate import odeint
from scipy.special import xlog1py

import netsir_lite as ns

# The paper's three networks and a regular one, all with mean degree near 3.
NETWORKS = [ns.Poisson(3), ns.PowerLaw(1.615, 20), ns.Exponential(3.475), ns.Regular(3)]
RATES = {"r": 0.2, "mu": 0.1}


def probabilities(degrees):
    """p_0, p_1, ... from the definition of each family, as far as they matter."""
    k = np.arange(30_000)
    match degrees:
        case ns.Poisson(z):
            p = stats.poisson.pmf(k, z)
        case ns.Exponential(lam):
            p = np.exp(-k / lam)
        case ns.Regular(degree):
            p = 1.0 * (k == degree)
        case ns.NegativeBinomial(mean, dispersion):
            p = stats.nbinom.pmf(k, dispersion, dispersion / (dispersion + mean))
        case ns.PowerLaw(gamma, kappa):
            p = np.append(0, k[1:] ** -float(gamma) * np.exp(-k[1:] / kappa))
        case _:
            return np.array(degrees.p)
    assert p[-1] < 1e-25 * p.sum(), "the tail is too long for this oracle"
    return p[: np.flatnonzero(p > 1e-25 * p.sum())[-1] + 1] / p.sum()


def doses_by_degree(susceptible, vaccination):
    """The share of each degree that is vaccinated, by handing the doses out in turn."""
    if vaccination.strategy == "random":
        return np.full(len(susceptible), vaccination.coverage)
    doses, shares = vaccination.coverage * susceptible.sum(), np.zeros(len(susceptible))
    for k in np.flatnonzero(susceptible)[::-1]:
        given = min(doses, susceptible[k])
        shares[k], doses = given / susceptible[k], doses - given
    return shares


def edge_based(degrees, r, mu, rho, t, vaccination=None):
    """The curves, as shares of n, from Miller's one equation summed degree by degree.

    With θ = 1 − rv it reads v' = φ = ρ + (share of stubs whose owner has fallen) − (r + μ)v.
    """
    p = probabilities(degrees)
    k = np.arange(len(p))
    z, others = k @ p, np.maximum(k - 1, 0)

    def fallen(v, stubs):
        return -np.expm1(xlog1py(stubs, -min(r * v, 1)))

    def stage(weights, start, state, phi_then, cases_then, times, vaccinated):
        ends = k * weights / (z or 1)
        phi_shift = phi_then - ends @ fallen(state[0], others) + (r + mu) * state[0]
        cases_shift = cases_then - weights @ fallen(state[0], k)

        def phi(v):
            return phi_shift + ends @ fallen(v, others) - (r + mu) * v

        def cases(v):
            return cases_shift + weights @ fallen(v, k)

        states, info = odeint(
            lambda y, _: [phi(y[0]), mu * (cases(y[0]) - y[1])],
            state,
            np.append(0, times - start),
            rtol=1e-11,
            atol=[1e-11 * rho / (r + mu or 1), 1e-11 * rho],
            mxstep=10**5,
            full_output=True,
        )
        assert info["message"] == "Integration successful." or not (times - start).any()
        return [
            (v, R, phi(v), cases(v), z * ends @ (1 - fallen(v, others)), vaccinated)
            for v, R in states[1:]
        ]

    t, weights = np.asarray(t, dtype=float), (1 - rho) * p
    if vaccination is None:
        rows = stage(weights, 0, [0, 0], rho, rho, t, 0)
    else:
        time = vaccination.time
        *rows, then = stage(weights, 0, [0, 0], rho, rho, np.append(t[t < time], time), 0)
        susceptible = weights * max(1 - r * then[0], 0) ** k
        shares = doses_by_degree(susceptible, vaccination)
        left, doses = weights * (1 - shares), susceptible @ shares
        rows += stage(left, time, then[:2], *then[2:4], t[t >= time], doses)
    v, R, phi, cases, slope, vaccinated = np.array(rows).T
    return {
        "susceptible": 1 - cases - vaccinated,
        "infectious": cases - R,
        "recovered": R,
        "vaccinated": vaccinated,
        "ever_infected": cases,
        "incidence": r * phi * slope,
        "W": z * (1 - (r + mu) * v) * phi,
    }


def lockdown_factor(lockdown, time):
    return 1 - lockdown.reduction if lockdown and lockdown.start <= time < lockdown.end else 1


def stub_by_stub(degrees, r, mu, rho, t, latency=0, lockdown=None, vaccination=None):
    """The curves, as shares of n, from the plain flows of stubs and people between states."""
    p = probabilities(degrees)
    k = np.arange(len(p))
    z, weights, vaccinated = k @ p, (1 - rho) * p, 0

    def psi(fired, order):
        factor = [1, k, k * (k - 1)][order]
        return (weights * factor) @ np.exp(xlog1py(np.maximum(k - order, 0), -min(fired, 1)))

    def flows(state, _, r):
        fired, _, phi_E, phi_I, E, I = state
        stubs, people = r * phi_I * psi(fired, 2) / z, r * phi_I * psi(fired, 1)
        stub_onsets, onsets = (phi_E / latency, E / latency) if latency else (stubs, people)
        return [
            *(r * phi_I, mu * phi_I),
            *(stubs - stub_onsets, stub_onsets - (r + mu) * phi_I),
            *(people - onsets, onsets - mu * I),
        ]

    t, state, rows = np.asarray(t, dtype=float), [0, 0, 0, rho, 0, rho], []
    cuts = {0, t[-1] + 1, *([lockdown.start, lockdown.end] if lockdown else [])}
    cuts |= {vaccination.time} if vaccination else set()
    for start, end in pairwise(sorted(cut for cut in cuts if cut <= t[-1] + 1)):
        if vaccination and start == vaccination.time:
            susceptible = weights * (1 - state[0]) ** k
            shares = doses_by_degree(susceptible, vaccination)
            weights, vaccinated = weights * (1 - shares), susceptible @ shares
        now = r * lockdown_factor(lockdown, start)
        times = np.concatenate([[start], t[(start <= t) & (t < end)], [end]]) - start
        small = rho * np.array([1e-11, 1e-11, 1e-60, 1e-60, 1e-11, 1e-11])  # a rebound needs φ
        states = odeint(flows, state, times, (now,), rtol=1e-11, atol=small, h0=1e-9, mxstep=10**6)
        state = states[-1]
        for fired, beta, _, phi, E, I in states[1:-1]:
            S, alpha, incidence = psi(fired, 0), 1 - fired - beta, now * phi * psi(fired, 1)
            rows.append([S, E, I, 1 - S - E - I - vaccinated, beta, z * alpha * phi, incidence])
    names = ["susceptible", "exposed", "infectious", "recovered", "beta", "W", "incidence"]
    return dict(zip(names, np.transpose(rows)))


def event_by_event(graph, r, illness, latency, lockdown, vaccination, first_cases, immune, rng):
    """One outbreak from a queue of events: each case's times of infection, onset and recovery.

    Pairs meet again and again at the full rate, and a lockdown cancels meetings at random.
    """
    queue = [(0.0, "infect", person) for person in first_cases] + [(vaccination.time, "dose", 0)]
    cases, immune = {}, set(immune)
    while queue:
        now, event, person = heapq.heappop(queue)
        if event == "dose":
            waiting = [other for other in graph if other not in cases and other not in immune]
            immune.update(rng.permutation(waiting)[: round(vaccination.coverage * len(waiting))])
        elif person not in cases and person not in immune:
            onset = now + (0 if person in first_cases else rng.exponential(latency))
            cases[person] = now, onset, onset + illness()
            for other, contact in graph[person].items():
                time = onset
                while (time := time + rng.exponential(1 / (r * contact["weight"]))) < cases[person][
                    2
                ]:
                    if rng.random() < lockdown_factor(lockdown, time):
                        heapq.heappush(queue, (time, "infect", other))
    return np.array(list(cases.values()))


def exact_final_sizes(edges, n, r, mu, susceptibility=None, infectiousness=None):
    """P(final size = 0..n) from one random case, by following every order of events."""
    mu = np.broadcast_to(mu, n)
    susceptibility, infectiousness = susceptibility or [1] * n, infectiousness or [1] * n
    arrows = [*edges, *((b, a) for a, b in edges)]

    @cache
    def outcome(ill, immune):
        moves = Counter({(ill - {i}, immune | {i}): mu[i] for i in ill})
        for a, b in arrows:
            if a in ill and b not in ill | immune:
                moves[ill | {b}, immune] += r * infectiousness[a] * susceptibility[b]
        if moves.total() == 0:
            return np.eye(n + 1)[len(ill | immune)]
        return sum(rate * outcome(*state) for state, rate in moves.items()) / moves.total()

    return sum(outcome(frozenset([i]), frozenset()) for i in range(n)) / n


def assert_frequencies(sample, expected):
    """Each value 0, 1, ... turns up as often as expected, or a fair sample would 1 time in 10⁵."""
    counts = np.bincount(sample, minlength=len(expected))[: len(expected)]
    low, high = stats.binom.interval(1 - 1e-5, len(sample), np.clip(expected, 0, 1))
    assert ((low <= counts) & (counts <= high)).all(), (counts, low, high)


def assert_same_mean(runs, expected):
    """The mean over runs, the first axis, is within 4.5 standard errors of what is expected."""
    error = runs.std(axis=0, ddof=1) / np.sqrt(len(runs))
    gap = abs(runs.mean(axis=0) - expected)
    assert (gap <= 4.5 * error + 1e-6).all(), (gap, error)
