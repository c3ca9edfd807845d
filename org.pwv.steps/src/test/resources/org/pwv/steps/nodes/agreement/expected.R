# Makes expected.csv from measurements.csv, which holds simulated values:
#   Rscript expected.R measurements.csv > expected.csv
# Needs psych, lme4 and mcr. Each line is a case, one of our columns, and R's value for it.
d <- read.csv(commandArgs(TRUE)[1])
d$y <- d$pwv_m_per_s
of <- function(method) d[d$method == method, ]
cat("case,column,value\n")
put <- function(column, value) cat(sprintf("%s,%s,%.10g\n", case, column, value), sep = "")
with_ci <- function(column, value, ci) put(paste0(column, c("", "_ci_low", "_ci_high")), c(value, ci))

case <- "single"
a <- of("a")$y
b <- of("b")$y
n <- length(a)
t <- t.test(a, b, paired = TRUE)
with_ci("bias", t$estimate, t$conf.int)
put(c("bias_p", "sd_difference", "mean_a", "mean_b"), c(t$p.value, sd(a - b), mean(a), mean(b)))
# As SimplyAgree::agreement_limit(loa_calc = "blandaltman", alpha = 0.025)
half <- qt(0.975, n - 1) * sd(a - b) * sqrt(1 / n + 1.96^2 / (2 * (n - 1)))
limits <- mean(a - b) + c(-1.96, 1.96) * sd(a - b)
with_ci("loa_low", limits[1], limits[1] + c(-half, half))
with_ci("loa_high", limits[2], limits[2] + c(-half, half))
trend <- lm(I(a - b) ~ I((a + b) / 2))
with_ci("proportional_slope", coef(trend)[2], confint(trend)[2, ])
put(c("proportional_intercept", "proportional_p"), c(coef(trend)[1], coef(summary(trend))[2, 4]))
line <- lm(a ~ b)
with_ci("ols_intercept", coef(line)[1], confint(line)[1, ])
with_ci("ols_slope", coef(line)[2], confint(line)[2, ])
r <- cor.test(a, b)
with_ci("pearson_r", r$estimate, r$conf.int)
put("pearson_p", r$p.value)
icc <- psych::ICC(cbind(a, b), lmer = FALSE)$results
with_ci("icc", icc$ICC[2], c(icc$`lower bound`[2], icc$`upper bound`[2]))
with_ci("icc_consistency", icc$ICC[3], c(icc$`lower bound`[3], icc$`upper bound`[3]))
# Lin's coefficient as precision times accuracy; epiR::epi.ccc(a, b) gives the same three numbers
rho <- cor(a, b)
u <- (mean(a) - mean(b)) / sqrt(sd(a) * sd(b) * (n - 1) / n)
ccc <- rho * 2 / (sd(a) / sd(b) + sd(b) / sd(a) + u^2)
se <- sqrt(((1 - rho^2) * ccc^2 * (1 - ccc^2) / rho^2 + 2 * ccc^3 * (1 - ccc) * u^2 / rho -
  ccc^4 * u^4 / (2 * rho^2)) / (n - 2))
with_ci("ccc", ccc, tanh(atanh(ccc) + qnorm(c(0.025, 0.975)) * se / (1 - ccc^2)))

# Deming's line is the first principal axis, once both errors are scaled alike
deming <- function(a, b, ratio) {
  axis <- prcomp(cbind(b, a / sqrt(ratio)))$rotation[, 1]
  slope <- sqrt(ratio) * axis[2] / axis[1]
  c(slope, mean(a) - slope * mean(b))
}
for (ratio in c(1, 4)) {
  case <- if (ratio == 1) "single" else "ratio"
  fit <- deming(a, b, ratio)
  pseudo <- sapply(1:n, function(i) n * fit - (n - 1) * deming(a[-i], b[-i], ratio))
  half <- qt(0.975, n - 2) * apply(pseudo, 1, sd) / sqrt(n)
  with_ci("deming_slope", fit[1], fit[1] + c(-1, 1) * half[1])
  with_ci("deming_intercept", fit[2], fit[2] + c(-1, 1) * half[2])
}

case <- "association"
age <- of("b")$age_years
line <- lm(a ~ age)
with_ci("intercept", coef(line)[1], confint(line)[1, ])
with_ci("slope", coef(line)[2], confint(line)[2, ])
r <- cor.test(a, age)
with_ci("pearson_r", r$estimate, r$conf.int)
put("p", r$p.value)

# Repeats: limits with MOVER intervals. For independent repeats, the outer bounds are those of
# SimplyAgree::agreement_limit(data_type = "reps", loa_calc = "mover", alpha = 0.025)
means <- function(x) tapply(x$y, x$subject, mean)
hidden <- function(x) {
  within <- anova(lm(y ~ subject, x))["Residuals", ]
  c((1 - mean(1 / table(x$subject))) * within$`Mean Sq`, within$Df)
}
repeated <- function(differences, ...) {
  n <- length(differences)
  parts <- rbind(c(var(differences), n - 1), ...)
  v <- sum(parts[, 1])
  bound <- function(p) sqrt(sum((parts[, 1] * (parts[, 2] / qchisq(p, parts[, 2]) - 1))^2))
  margin <- function(s) sqrt(qnorm(0.975)^2 * var(differences) / n + 1.96^2 * (s - sqrt(v))^2)
  outward <- margin(sqrt(v + bound(0.025)))
  inward <- margin(sqrt(v - bound(0.975)))
  limits <- mean(differences) + c(-1.96, 1.96) * sqrt(v)
  with_ci("bias", mean(differences), t.test(differences)$conf.int)
  with_ci("loa_low", limits[1], limits[1] + c(-outward, inward))
  with_ci("loa_high", limits[2], limits[2] + c(-inward, outward))
}
x <- of("x")
y <- of("y")
case <- "independent"
repeated(means(x) - means(y), hidden(x), hidden(y))
put(c("pearson_r", "n"), c(cor(means(x), means(y)), 6))
put("icc_of_means", psych::ICC(cbind(means(x), means(y)), lmer = FALSE)$results$ICC[2])
# Single measurements: the means' covariances, with each subject's mean squared deviation added
scatter <- function(x) mean(tapply(x$y, x$subject, function(v) mean((v - mean(v))^2)))
s <- cov(cbind(means(x), means(y))) + diag(c(scatter(x), scatter(y)))
put("icc_consistency", 2 * s[1, 2] / sum(diag(s)))
put("ccc", 2 * s[1, 2] / (sum(diag(s)) + mean(means(x) - means(y))^2 * 6 / 5))
put("rmse", with(merge(x, y, by = "subject"), sqrt(mean((y.x - y.y)^2))))
case <- "paired"
linked <- merge(x, y, by = c("subject", "replicate"))
linked$y <- linked$y.x - linked$y.y
repeated(means(linked), hidden(linked))
put(c("percentile_loa_low", "percentile_loa_high"), quantile(linked$y, c(0.025, 0.975)))
put("rmse", sqrt(mean(linked$y^2)))
# Single measurements: the coefficients of all pairs, with a jackknife of subjects on Fisher's z
coefficients <- function(l) {
  icc <- psych::ICC(cbind(l$y.x, l$y.y), lmer = FALSE)$results$ICC
  s <- cov.wt(cbind(l$y.x, l$y.y), method = "ML")
  c(icc = icc[2], icc_consistency = icc[3], ccc = 2 * s$cov[1, 2] / (sum(diag(s$cov)) + diff(s$center)^2))
}
all <- coefficients(linked)
z <- atanh(sapply(unique(linked$subject), function(s) coefficients(linked[linked$subject != s, ])))
for (name in names(all)) {
  error <- sd(z[name, ]) * (ncol(z) - 1) / sqrt(ncol(z))
  with_ci(name, all[name], tanh(atanh(all[name]) + qt(c(0.025, 0.975), ncol(z) - 1) * error))
}
linked$y <- log(linked$y.x / linked$y.y)
put("ratio_loa_high", exp(mean(means(linked)) + 1.96 * sqrt(var(means(linked)) + hidden(linked)[1])))
case <- "mean"
put("loa_high", mean(means(x) - means(y)) + 1.96 * sd(means(x) - means(y)))

sources <- c("subject", "operator", "interaction")
components <- function(variances, p) {
  put(paste0(sources, "_var"), pmax(0, variances))
  put("reproducibility_var", sum(pmax(0, variances[2:3])))
  put(paste0("p_", sources), p)
}
repeatability <- function(table) {
  e <- table["Residuals", ]
  with_ci("repeatability_var", e$`Mean Sq`, e$`Sum Sq` / qchisq(c(0.975, 0.025), e$Df))
  put("repeatability_coefficient", 1.96 * sqrt(2 * e$`Mean Sq`))
}

# 4 subjects, 3 operators, 3 replicates
table <- anova(lm(y ~ subject * operator, of("balanced")))
ms <- table$`Mean Sq`
case <- "balanced"
repeatability(table)
variances <- (ms[1:3] - ms[c(3, 3, 4)]) / c(9, 12, 3)
components(variances, pf(ms[1:3] / ms[c(3, 3, 4)], table$Df[1:3], table$Df[c(3, 3, 4)], lower.tail = FALSE))
put("icc", variances[1] / (sum(pmax(0, variances)) + ms[4]))
put("cv_percent", 100 * sqrt(ms[4]) / mean(of("balanced")$y))
case <- "fixed"
components((ms[1:3] - ms[4]) / c(9, 12, 3), table$`Pr(>F)`[1:3])

# Unequal replicates and an empty cell: mean squares equated to their expectations, from full projection matrices
case <- "unbalanced"
w <- of("unbalanced")
z <- lapply(list(w$subject, w$operator, paste(w$subject, w$operator)), function(f) model.matrix(~ 0 + f))
hat <- function(m) qr.fitted(qr(m), diag(nrow(m)))
additive <- hat(cbind(z[[1]], z[[2]]))
forms <- list(additive - hat(z[[2]]), additive - hat(z[[1]]), hat(z[[3]]) - additive, diag(nrow(w)) - hat(z[[3]]))
df <- sapply(forms, function(q) sum(diag(q)))
ms <- sapply(forms, function(q) w$y %*% q %*% w$y) / df
ems <- cbind(sapply(z, function(m) sapply(forms, function(q) sum(diag(t(m) %*% q %*% m)))) / df, 1)
p <- sapply(1:3, function(i) {
  terms <- solve(t(ems), replace(ems[i, ], i, 0)) * ms
  pf(ms[i] / sum(terms), df[i], sum(terms)^2 / sum(terms^2 / df), lower.tail = FALSE)
})
put(paste0("p_", sources), p)
case <- "unbalanced subject"
put("variance", solve(ems, ms)[1])
adjusted <- drop1(lm(y ~ subject + operator, w))
put(c("df", "sum_of_squares"), unlist(adjusted["subject", 1:2]))
case <- "unbalanced operator"
put(c("df", "sum_of_squares"), unlist(adjusted["operator", 1:2]))

case <- "one operator"
table <- anova(lm(y ~ subject, x))
put("p_subject", table$`Pr(>F)`[1])

case <- "no replicates"
once <- subset(of("balanced"), replicate == 1)
put(c("p_subject", "p_operator"), anova(lm(y ~ subject + operator, once))$`Pr(>F)`[1:2])
put("icc", psych::ICC(matrix(once$y, ncol = 3, byrow = TRUE), lmer = FALSE)$results$ICC[2])

# Unbalanced variances
reml <- function(formula, data, ending = "") {
  control <- lme4::lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-10), check.conv.singular = "ignore")
  v <- with(as.data.frame(lme4::VarCorr(lme4::lmer(formula, data, control = control))), setNames(vcov, grp))
  ours <- c(subject = "subject_var", operator = "operator_var", `subject:operator` = "interaction_var")
  if (ending == "") put(ours[setdiff(names(v), "Residual")], round(v[names(v) != "Residual"], 10))
  if (anyDuplicated(data[c("subject", "operator")])) put(paste0("repeatability_var", ending), v["Residual"])
  if (length(v) == 4) put(paste0("reproducibility_var", ending), v["operator"] + v["subject:operator"])
  put(paste0("icc", ending), v["subject"] / sum(v))
}
crossed <- y ~ (1 | subject) + (1 | operator) + (1 | subject:operator)
case <- "reml unbalanced"
reml(crossed, w)
case <- "reml x"
reml(y ~ (1 | subject), x)
case <- "reml ragged"
reml(crossed, of("ragged"))
reml(crossed, subset(of("ragged"), status == "ok"), "_uncautioned")
case <- "reml no replicates"
reml(y ~ (1 | subject) + (1 | operator), subset(of("ragged"), replicate == 1))

# Skewed differences that grow with the mean. Each size takes another branch of the Shapiro-Wilk test.
for (n in c(3, 5, 11, 12, 31)) {
  case <- paste("first", n)
  a <- of("p")$y[1:n]
  b <- of("q")$y[1:n]
  test <- shapiro.test(a - b)
  put(c("shapiro_w", "shapiro_p", "skewness"), c(test$statistic, test$p.value, psych::skew(a - b, type = 1)))
  if (n > 5) {
    fit <- mcr::mcreg(b, a, method.reg = "PaBa", method.ci = "analytical", slope.measure = "tangent")@para
    with_ci("passing_bablok_intercept", fit[1, 1], fit[1, 3:4])
    with_ci("passing_bablok_slope", fit[2, 1], fit[2, 3:4])
  }
}
logs <- log(a / b)
with_ci("ratio", exp(mean(logs)), exp(t.test(logs)$conf.int))
half <- qt(0.975, n - 1) * sd(logs) * sqrt(1 / n + 1.96^2 / (2 * (n - 1)))
limits <- mean(logs) + c(-1.96, 1.96) * sd(logs)
with_ci("ratio_loa_low", exp(limits[1]), exp(limits[1] + c(-half, half)))
with_ci("ratio_loa_high", exp(limits[2]), exp(limits[2] + c(-half, half)))
put(c("percentile_loa_low", "median_difference", "percentile_loa_high"), quantile(a - b, c(0.025, 0.5, 0.975)))
m <- (a + b) / 2
put(c("spread_slope", "spread_p"), coef(summary(lm(abs(resid(lm(a - b ~ m))) ~ m)))[2, c(1, 4)])
clean <- of("p")$status == "ok"
put("icc_uncautioned", psych::ICC(cbind(a, b)[clean, ], lmer = FALSE)$results$ICC[2])
against <- function() {
  kept <- (a - b)[clean]
  put(c("n", "n_cautioned", "bias", "rmse"), c(n, sum(!clean), mean(a - b), sqrt(mean((a - b)^2))))
  put(c("loa_low", "loa_high"), mean(a - b) + c(-1.96, 1.96) * sd(a - b))
  put(c("n_uncautioned", "bias_uncautioned", "rmse_uncautioned"), c(sum(clean), mean(kept), sqrt(mean(kept^2))))
  put(c("loa_low_uncautioned", "loa_high_uncautioned"), mean(kept) + c(-1.96, 1.96) * sd(kept))
}
against()
case <- "comparison"
against()
case <- "within subject"
put("within_subject_cv_percent", 100 * sigma(lm(y ~ subject, of("ragged"))) / mean(of("ragged")$y))

# A numeric and a categorical covariate, alone and together
both <- lm(y ~ age_years + diagnosis, of("p"))
for (term in c("age_years", "diagnosishypertension")) {
  case <- term
  alone <- lm(if (term == "age_years") y ~ age_years else y ~ diagnosis, of("p"))
  with_ci("slope", coef(alone)[term], confint(alone)[term, ])
  put(c("p", "overall_p"), c(coef(summary(alone))[term, 4], anova(alone)$`Pr(>F)`[1]))
  with_ci("adjusted_slope", coef(both)[term], confint(both)[term, ])
  put(c("adjusted_p", "n_adjusted"), c(coef(summary(both))[term, 4], nobs(both)))
}
case <- "age trend"
line <- lm(y ~ age_years, of("p"))
with_ci("slope", coef(line)[2], confint(line)[2, ])
case <- "diabetes"
v <- subset(of("p"), diagnosis == "diabetes")$y
with_ci("mean", mean(v), t.test(v)$conf.int)
put(c("sd", "lower_quartile", "median", "upper_quartile"), c(sd(v), quantile(v, 1:3 / 4)))
put("p", oneway.test(y ~ diagnosis, of("p"), var.equal = TRUE)$p.value)
