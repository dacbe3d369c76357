library(testthat)
library(ccmtest)

test_check("ccmtest")
