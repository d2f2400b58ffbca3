# The steps that EVEBI prints for the case `gas-boiler-house` of std-geg and that are no figure of a result, from January.
# Energies in kWh, within 1 % or 3 kWh; other figures within 1 % or their printed rounding. Several rules were inferred
# from this printout, so it is no independent proof.

- name: constants of the zone
  source: EVEBI printout
  printed:
    tau: 46.8
    delta_theta_ce: 2.3
  tolerance: { percent: 1 }

- name: temperatures
  source: EVEBI printout
  printed:
    theta_i: [18.4, 18.4, 18.7, 19.1, 19.5, 19.7, 19.9, 19.9, 19.5, 19.1, 18.6, 18.4]
    theta_HK: [48.9, 47.8, 43.7, 36.1, 27.5, 26.9, 20, 20, 28.8, 37.9, 45.6, 49.3]
    theta_supply: [58.5, 57.1, 52.1, 42.5, 31.4, 29.4, 20, 20, 33.1, 44.7, 54.5, 59]
  tolerance: { percent: 1 }
  missed: { theta_supply: -8.3 }

- name: sinks, sources and heating demand
  source: EVEBI printout
  printed:
    Q_T: [1673, 1437, 1345, 919, 519, 281, 88, 123, 485, 923, 1353, 1682]
    Q_V: [1199, 1055, 1058, 801, 501, 285, 93, 129, 470, 810, 1049, 1203]
    Q_S_sink: [20, 13, 3, 0, 0, 0, 0, 0, 1, 5, 19, 28]
    Q_S_transparent: [43, 56, 131, 242, 287, 303, 290, 230, 163, 105, 44, 26]
    Q_S_opaque: [4, 2, 24, 69, 79, 83, 74, 60, 38, 19, 0, 0]
    Q_I_use: [304, 274, 304, 294, 304, 294, 304, 304, 294, 304, 294, 304]
    Q_I_h: [282, 244, 231, 153, 74, 17, 0, 0, 83, 173, 241, 285]
    Q_I_w: [89, 81, 88, 84, 84, 81, 82, 83, 82, 86, 86, 89]
  tolerance: { percent: 1, absolute: 3 }

- name: hours
  source: EVEBI printout
  printed:
    t_h: [744, 672, 744, 720, 744, 192.6, 0, 0, 720, 744, 720, 744]
    t_h_rL: [527, 476, 527, 510, 527, 136, 0, 0, 510, 527, 510, 527]
  tolerance: { percent: 1 }

- name: loads
  source: EVEBI printout
  printed:
    beta_d: [0.61, 0.57, 0.47, 0.28, 0.1, 0.09, 0, 0, 0.13, 0.32, 0.52, 0.62]
    beta_gen: [0.61, 0.58, 0.48, 0.3, 0.13, 0.1, 0, 0, 0.15, 0.34, 0.53, 0.62]
  tolerance: { percent: 1, absolute: 0.005 }
  missed: { beta_gen: 12.3 }

- name: emission, pipes and electricity of the heating
  source: EVEBI printout
  printed:
    Q_h_d_by_pipe: [2235, 369, 1414]
    W_h_d: [8, 7, 8, 7, 7, 2, 0, 0, 7, 8, 8, 8]
    W_h_gen: [46, 40, 38, 25, 17, 12, 11, 11, 18, 29, 40, 47]
  tolerance: { percent: 1, absolute: 3 }

- name: hot water
  source: EVEBI printout
  printed:
    Q_w_d_by_pipe: [283, 129, 602]
  tolerance: { percent: 1, absolute: 3 }

- name: the year
  source: EVEBI printout
  printed:
    W_h_d: 71
    W_h_gen: 334
  tolerance: { percent: 1, absolute: 3 }
  missed: { W_h_d: -7.9 }

- name: planes of 38° taken as 45°, as the printout does
  source: EVEBI printout
  given: { case: gas-boiler-house/planes-at-45 }
  printed:
    Q_S_opaque: [4, 2, 24, 69, 79, 83, 74, 60, 38, 19, 0, 0]
  tolerance: { percent: 1, absolute: 3 }

- name: boiler losses from the printed loss powers
  source: EVEBI printout
  given:
    {
      lossPowers:
        [
          [0.12, 0.12, 0.1, 0.08, 0.05, 0.02, 0, 0, 0.06, 0.09, 0.11, 0.12],
          [1.01, 1.01, 1, 0.99, 0.97, 0.97, 0.95, 0.95, 0.97, 0.99, 1.01, 1.01],
          [2.59, 2.58, 2.56, 2.51, 2.46, 2.45, 2.4, 2.4, 2.46, 2.52, 2.57, 2.59],
        ],
    }
  printed:
    Q_h_gen: [860, 745, 705, 483, 219, 42, 0, 0, 250, 543, 737, 872]
  tolerance: { percent: 1, absolute: 3 }

- name: boiler with standard values, over the year
  source: EVEBI printout
  printed:
    Q_h_gen: 5458
    Q_h_f_Hs: 24676
    Q_w_gen: 132
    Q_w_f_Hs: 2996
  tolerance: { percent: 1, absolute: 3 }
  missed: { Q_h_gen: -23.5, Q_h_f_Hs: -5.4, Q_w_gen: 662.1, Q_w_f_Hs: 29.2 }

- name: boiler with implied product data, over the year
  source: EVEBI printout
  given: { case: gas-boiler-house/implied-boiler }
  printed:
    Q_h_gen: 5458
    Q_h_f_Hs: 24676
    Q_w_gen: 132
    Q_w_f_Hs: 2996
  tolerance: { percent: 1, absolute: 3 }
  missed: { Q_w_gen: 652.5, Q_w_f_Hs: 28.8 }

- name: boiler with implied product data, by month
  source: EVEBI printout
  given: { case: gas-boiler-house/implied-boiler }
  printed:
    Q_h_gen: [860, 745, 705, 483, 219, 42, 0, 0, 250, 543, 737, 872]
    Q_h_f_Hs: [4049, 3487, 3215, 2017, 878, 174, 0, 0, 1012, 2329, 3404, 4111]
  tolerance: { percent: 1, absolute: 3 }
  missed: { Q_h_gen: -1.4 }

- name: loss powers with implied product data
  source: EVEBI printout
  given: { case: gas-boiler-house/implied-boiler }
  printed:
    P_loss_standby: [0.12, 0.12, 0.1, 0.08, 0.05, 0.02, 0, 0, 0.06, 0.09, 0.11, 0.12]
    P_loss_part: [1.01, 1.01, 1, 0.99, 0.97, 0.97, 0.95, 0.95, 0.97, 0.99, 1.01, 1.01]
    P_loss_full: [2.59, 2.58, 2.56, 2.51, 2.46, 2.45, 2.4, 2.4, 2.46, 2.52, 2.57, 2.59]
  tolerance: { percent: 1, absolute: 0.005 }
  missed: { P_loss_standby: -25.9, P_loss_part: -1.1 }
