# pkgdown looks the package up on CRAN and Bioconductor. To build without a
# network, first set options(pkgdown.internet = FALSE).
destination: out/site

template:
  bootstrap: 5

articles:
  - title: Start here
    navbar: ~
    contents:
      - ccmtest
      - null-models
      - other-packages
  - title: Questions
    navbar: Questions
    contents:
      - homophily
      - triads
      - two-mode
      - polarization
  - title: Samplers and scale
    navbar: Samplers and scale
    contents:
      - samplers
      - large-networks

reference:
  - title: Bring in a network
    contents:
      - read_network
      - ccmtest-layouts
      - ccmtest-formats
      - ccmtest-input
      - karate_club
      - simulated_retweets
  - title: Test a statistic
    contents:
      - ccm_test
      - ccmtest-many-networks
      - ccmtest-p-values
  - title: Read and report a test
    contents:
      - print.ccm_test
      - summary.ccm_test
      - plot.ccm_test
      - as.data.frame.ccm_test
      - as.matrix.ccm_test
      - tidy.ccm_test
  - title: Test every pair, and find a backbone
    contents:
      - ccm_pairs
      - summary.ccm_pairs
      - plot.ccm_pairs
      - as.data.frame.ccm_pairs
      - as.matrix.ccm_pairs
  - title: Choose a statistic
    contents:
      - ccm_stat
  - subtitle: Groups and polarization
    contents:
      - stat_ei_index
      - stat_modularity
      - stat_color_assortativity
      - stat_coleman
      - stat_mixing_matrix
      - stat_color_triangles
      - stat_brokerage
      - same_color_share
      - rwc_score
  - subtitle: Numbers on vertices
    contents:
      - stat_assortativity
      - stat_moran
  - subtitle: Brokers
    contents:
      - stat_betweenness
      - stat_constraint
  - subtitle: Closure, triads and balance
    contents:
      - stat_triangles
      - stat_transitivity
      - stat_local_clustering
      - stat_four_cycles
      - stat_reciprocity
      - stat_triad_census
      - stat_balance
  - subtitle: Cohesion and degrees
    contents:
      - stat_components
      - stat_largest_component
      - stat_mean_distance
      - stat_max_core
      - stat_rich_club
      - stat_degree_assortativity
      - stat_centralization
      - stat_isolates
  - subtitle: Two-mode networks
    contents:
      - stat_c_score
      - stat_nodf
  - title: Choose a null model, and draw from it
    contents:
      - ccm_null
      - simulate.ccm_null
      - plot.ccm_null
      - colored_degree_matrix
      - is_realizable_cdm
  - title: Tune and check the sampler
    contents:
      - ccm_control
      - ccm_diagnose
      - plot.ccm_diagnosis
  - title: The package
    contents:
      - ccmtest-package
      - ccmtest-conditions
      - ccmtest-limits
