
near <- function(a, b) isTRUE(all.equal(unname(a), unname(b), tolerance = 1e-8))

rows <- nrow(macro)
small <- shockwise("svar", macro, variables = c("gap", "infl"), lags = 1, horizon = 2, bootstrap = list(replications = 50))
own <- lm(cbind(macro$gap, macro$infl)[-1, ] ~ macro$gap[-rows] + macro$infl[-rows])
step <- t(coef(own)[-1, ]) %*% t(chol(crossprod(resid(own)) / own$df.residual))
cell <- subset(small$arrays$irf, horizon == 1 & response == "infl" & shock == "gap")
stopifnot(near(cell$value, step[2, 1]), cell$lower90 < cell$lower68, cell$lower68 < cell$upper68, small$sample$to == "2019Q4")

women <- read.csv("data/mroz.csv")
names(women)[names(women) == "educ"] <- "years, at school"
codes <- character()
wages <- withCallingHandlers(
  shockwise("iv", women, y = "lwage", exogenous = list("years, at school"), method = "ols", covariance = "classical"),
  warning = function(found) {
    codes <<- c(codes, conditionMessage(found))
    invokeRestart("muffleWarning")
  }
)
slope <- subset(wages$parameters, name == "years, at school")
stopifnot(near(c(slope$estimate, slope$stdError), coef(summary(lm(lwage ~ `years, at school`, women)))[2, 1:2]))
stopifnot(any(startsWith(codes, "rows-dropped")), is.data.frame(wages$tests))

stopifnot(identical(shockwise_numbers(list(list(1, NULL), list(3, 4))), c(1, NA, 3, 4)))
refusal <- tryCatch(shockwise("svar", macro, variables = c("gap", "inlf"), lags = 1), error = conditionMessage)
stopifnot(grepl('no column "inlf"', refusal))
cat("All checks passed\n")
