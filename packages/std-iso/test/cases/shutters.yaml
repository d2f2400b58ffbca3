# Transcribed by a language model.

- name: absorptance of usual devices
  source: Ingenieurbüro Hauser, study on shutters (2011), table 3.3
  given: { glass: { u: 1.1, g: 0.6 }, shutter: $shutter }
  vary:
    shutter:
      [
        { position: outside, transmittance: 0, reflectance: 0.74 },
        { position: outside, transmittance: 0, reflectance: 0.085 },
        { position: outside, transmittance: 0, reflectance: 0.74 },
        { position: outside, transmittance: 0, reflectance: 0.085 },
        { position: outside, transmittance: 0.22, reflectance: 0.63 },
        { position: outside, transmittance: 0.07, reflectance: 0.14 },
        { position: outside, transmittance: 0, reflectance: 0.74 },
        { position: outside, transmittance: 0, reflectance: 0.52 },
        { position: outside, transmittance: 0, reflectance: 0.74 },
        { position: outside, transmittance: 0, reflectance: 0.52 },
        { position: outside, transmittance: 0.11, reflectance: 0.79 },
        { position: outside, transmittance: 0.3, reflectance: 0.37 },
        { position: outside, transmittance: 0.03, reflectance: 0.75 },
      ]
  printed:
    absorptance: [0.26, 0.915, 0.26, 0.915, 0.15, 0.79, 0.26, 0.48, 0.26, 0.48, 0.1, 0.33, 0.22]
  tolerance: 0.0005
