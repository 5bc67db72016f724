"""A right answer to each exercise of de97139. The functions are its lessons' solutions."""

import numpy as np


def count_degrees(connections, n):
    degrees = [0] * n
    for pair in connections:
        degrees[pair[0]] += 1
        degrees[pair[1]] += 1
    return degrees


def neighbour_shares(p):
    k = np.arange(len(p))
    z = np.sum(k * p)
    return p * k / z


def variance_from_g(g):
    z = g(1, order=1)
    return g(1, order=2) + z - z**2


def thinning(g, alpha):
    return g(1 - alpha)


def table_1(t, state, g, r, mu, m):
    alpha, beta, T, W = state
    p_W = W / (W + T)
    d_alpha = -(r + mu) * p_W * alpha
    d_beta = mu * p_W * alpha
    d_T = -(r + mu) * p_W * T - p_W * r * m * alpha**2 * g(alpha + beta, order=2)
    d_W = p_W * (r * m * alpha**2 * g(alpha + beta, order=2) - (r + mu) * (2 * W + T))
    return [d_alpha, d_beta, d_T, d_W]


def doubling_time(g, r, mu):
    growth = r * g(1, order=2) / g(1, order=1) - r - mu
    return np.log(2) / growth


def survivor_degrees(p, theta):
    k = np.arange(len(p))
    left = p * theta**k
    return left / left.sum()


def mean_degree_left(g, theta):
    return theta * g(theta, order=1) / g(theta)


def critical_r(g, mu):
    tau = g(1, order=1) / g(1, order=2)
    return mu * tau / (1 - tau)


def final_share(g, tau):
    theta = 0.0
    for _ in range(1000):
        theta = 1 - tau + tau * g(theta, order=1) / g(1, order=1)
    return 1 - g(theta)


def chance_and_size(final_sizes, n):
    is_large = final_sizes > n / 10
    return is_large.mean(), final_sizes[is_large].mean() / n


def infects_nobody(k, r, mu):
    return mu / (k * r + mu)


def unvaccinated_pgf(p, v, x):
    weights = p * (1 - v)
    return np.sum(weights * x ** np.arange(len(p)))


def critical_coverage(g, theta, tau, rho):
    z = g(1, order=1)
    R_t = tau * (1 - rho) * g(theta, order=2) / z
    return max(0, 1 - 1 / R_t)


def survey_threshold(k):
    return np.mean(k) / np.mean(k * (k - 1))


def pair_rates(r, s, c):
    rates = np.zeros((len(s), len(s)))
    for a, b in np.ndindex(rates.shape):
        rates[a, b] = r * s[a] * c[b]
    return rates


def type_slopes(theta, Q, rates, mu, g, rho):
    z, slopes = g(1, order=1), np.zeros(theta.shape)
    Theta = theta @ Q
    for a, b in np.ndindex(theta.shape):
        susceptible = (1 - rho) * g(Theta[b], order=1) / z
        slopes[a, b] = -rates[a, b] * (theta[a, b] - susceptible) + mu[b] * (1 - theta[a, b])
    return slopes


def share_by_types(Theta, Q, g, rho):
    return 1 - (1 - rho) * np.sum(Q * g(Theta))


ANSWERS = {
    "spared_town": "Poisson",
    "count_connections": 15000,
    "count_degrees": count_degrees,
    "neighbour_shares": neighbour_shares,
    "no_paradox": "a",
    "variance_from_g": variance_from_g,
    "thinning": thinning,
    "tune_exponential": 5.4848,
    "mystery_degrees": "exponential",
    "hit_rate": 0.04,
    "table_1": table_1,
    "integrate_regular": 114.3,
    "faulty_run": "W",
    "doubling_time": doubling_time,
    "mystery_curve": "exponential",
    "city_delay": 22.282,
    "survivor_degrees": survivor_degrees,
    "mean_degree_left": mean_degree_left,
    "hidden_epidemic": 0.59343,
    "regular_survivors": "b",
    "hamlet_threshold": 0.625,
    "critical_r": critical_r,
    "final_share": final_share,
    "same_tau": "b",
    "shortest_route": 6,
    "town_for_half_a_percent": "160 000",
    "chance_and_size": chance_and_size,
    "infects_nobody": infects_nobody,
    "partner_after_doses": 0.2,
    "unvaccinated_pgf": unvaccinated_pgf,
    "critical_coverage": critical_coverage,
    "found_late": 11.994,
    "survey_threshold": survey_threshold,
    "hamlet_clustering": 0.375,
    "island_cause": "clustering",
    "live_partner": 0.06,
    "pair_rates": pair_rates,
    "type_slopes": type_slopes,
    "share_by_types": share_by_types,
    "two_vaccines": "b",
}
