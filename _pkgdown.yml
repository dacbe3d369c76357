# pkgdown looks the package up on CRAN and Bioconductor. To build without a
# network, first set options(pkgdown.internet = FALSE).
destination: out/site

template:
  bootstrap: 5

articles:
  - title: Manual
    navbar: ~
    contents:
      - ccmtest
      - null-models
      - polarization
      - samplers
      - large-networks

reference:
  - title: Test a statistic
    contents:
      - ccm_test
      - summary.ccm_test
      - plot.ccm_test
      - as.data.frame.ccm_test
      - tidy.ccm_test
  - title: Draw random graphs
    contents:
      - ccm_null
      - simulate.ccm_null
  - title: Tune and check the sampler
    contents:
      - ccm_control
      - ccm_diagnose
      - plot.ccm_diagnosis
  - title: Scores and margins
    contents:
      - rwc_score
      - same_color_share
      - colored_degree_matrix
      - is_realizable_cdm
  - title: Files and example networks
    contents:
      - read_network
      - karate_club
      - simulated_retweets
  - title: The package
    contents:
      - ccmtest-package
      - ccmtest-conditions
      - ccmtest-limits
