# From the repository's root: Rscript packages/iv-estimators/test/reference/panel.R
# It simulates an unbalanced panel, and stores it with what AER, sandwich, plm and car make of it.
suppressMessages({ library(AER); library(sandwich); library(plm); library(jsonlite) })
source("packages/iv-estimators/test/reference/windmeijer.R")
set.seed(1)
d <- expand.grid(year = 1:8, firm = 1:24)[-sample(192, 32), ]
n <- nrow(d)
draw <- function() round(rnorm(n), 2)
d <- within(d, {
  region <- sample(c("north", "east", "west"), n, TRUE)
  w <- draw(); z1 <- draw(); z2 <- draw(); u <- draw()
  size <- round(runif(n, 0.5, 4), 1)
  x <- round(z1 + z2 + u + draw() + sin(firm) + year / 4, 2)
  y <- round(x + w + (region == "west") + cos(firm) + u * (1 + abs(z1)) + sqrt(year), 2)
  rm(u)
})
shown <- c("x", "w", "regionnorth", "regionwest")
table_of <- function(m, V, names = shown) list(estimates = unname(coef(m)[names]), stdErrors = unname(sqrt(diag(V))[names]))
wald <- function(m, V, tested) drop(coef(m)[tested] %*% solve(V[tested, tested], coef(m)[tested])) / length(tested)
zs <- c("z1", "z2")

# Every model has its fixed effects as dummies here.
model <- function(effects, weighted) {
  data <- transform(d, weight = if (weighted) size else 1)
  controls <- paste(c("w + region", sprintf("factor(%s)", effects)), collapse = " + ")
  two_stage <- function(data) ivreg(as.formula(paste("y ~ x +", controls, "| z1 + z2 +", controls)), data = data, weights = weight)
  on_instruments <- function(left) lm(as.formula(paste(left, "~ z1 + z2 +", controls)), data = data, weights = weight)
  m <- two_stage(data); first <- on_instruments("x"); reduced <- on_instruments("y")
  # sandwich counts every dummy. Those nested in clusters should not count, apart from the constant.
  recount <- function(m, nested) df.residual(m) / (df.residual(m) + nested)
  covariances <- list(
    classical = vcov,
    hc1 = function(m) vcovHC(m, type = "HC1"),
    cluster = function(m) vcovCL(m, cluster = d$firm, type = "HC1") * recount(m, 23 * ("firm" %in% effects)),
    twoWay = function(m) vcovCL(m, cluster = d[c("firm", "year")], type = "HC1") * recount(m, sum(c(firm = 23, year = 7)[intersect(effects, c("firm", "year"))]))
  )
  by_covariance <- lapply(covariances, function(V) list(
    table = table_of(m, V(m)), firstStage = table_of(first, V(first), zs), reducedForm = table_of(reduced, V(reduced), zs),
    firstStageF = wald(first, V(first), zs), andersonRubin = wald(reduced, V(reduced), zs),
    restrictions = linearHypothesis(m, c("x + 2 * w = 3", "regionnorth = regionwest"), vcov. = V(m))$Chisq[2] / 2
  ))
  explained <- lm(as.formula(paste("resid(m) ~ z1 + z2 +", controls)), data = data, weights = weight)
  list(effects = I(effects), weighted = weighted, byCovariance = by_covariance, residuals = unname(head(resid(m), 5)),
       rSquared = summary(m)$r.squared, sargan = n * summary(explained)$r.squared)
}

ols <- lm(y ~ x + w + region, data = d)
weighted_within <- lm(y ~ x + w + region + factor(firm), data = d, weights = size)
iv <- ivreg(y ~ x + w + region | z1 + z2 + w + region, data = d)
first <- lm(x ~ z1 + z2 + w + region, data = d)
jackknife <- function(fit) {
  moves <- sapply(1:24, function(g) coef(fit(subset(d, firm != g)))[shown] - coef(fit(d))[shown])
  table_of(fit(d), tcrossprod(moves))
}
within <- plm(y ~ x + w + region | z1 + z2 + w + region, data = d, index = c("firm", "year"), effect = "twoways")

# Montiel Olea and Pflueger's effective F, and their simplified critical value.
Q <- crossprod(resid(lm(cbind(z1, z2) ~ w + region, data = d)))
roots <- Re(eigen(vcovCL(first, cluster = d$firm, type = "HC1")[zs, zs] %*% Q)$values)
k <- sum(roots)^2 * 21 / (sum(roots^2) + 20 * sum(roots) * max(roots))
effective <- drop(coef(first)[zs] %*% Q %*% coef(first)[zs]) / sum(roots)

gmm_errors <- function(spread) unname(sqrt(diag(windmeijer(d$y, model.matrix(ols), model.matrix(first), spread)))[2:5])
bartlett <- pmax(1 - abs(outer(1:n, 1:n, "-")) / 4, 0)

write_json(list(
  data = as.list(d),
  models = list(model(character(), FALSE), model(character(), TRUE), model("firm", FALSE), model(c("firm", "year"), TRUE)),
  plm = table_of(within, vcov(within)),
  hc3 = list(ols = table_of(ols, vcovHC(ols, type = "HC3")), iv = table_of(iv, vcovHC(iv, type = "HC3")),
             within = table_of(weighted_within, vcovHC(weighted_within, type = "HC3")), firstStageF = wald(first, vcovHC(first, type = "HC3"), zs)),
  jackknife = list(within = jackknife(function(data) lm(y ~ x + w + region + factor(firm), data = data)),
                   iv = jackknife(function(data) ivreg(y ~ x + w + region | z1 + w + region, data = data))),
  strength = list(statistic = effective, criticalValue = qchisq(0.95, k, 10 * k) / k),
  gmm = list(cluster = sqrt(24 / 23 * (n - 1) / (n - 5)) * gmm_errors(function(s) crossprod(rowsum(s, d$firm))),
             hac = gmm_errors(function(s) t(s) %*% bartlett %*% s))
), "packages/iv-estimators/test/reference/panel.json", digits = 12, auto_unbox = TRUE)
