# Makes expected.csv from measurements.csv, which holds simulated values:
#   Rscript expected.R measurements.csv > expected.csv
# Needs the psych package. Each line is a case, one of our columns, and R's value for it.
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
case <- "paired"
linked <- merge(x, y, by = c("subject", "replicate"))
linked$y <- linked$y.x - linked$y.y
repeated(means(linked), hidden(linked))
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
repeatability(anova(lm(y ~ subject * operator, w)))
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
components(solve(ems, ms)[1:3], p)
case <- "unbalanced subject"
adjusted <- drop1(lm(y ~ subject + operator, w))
put(c("df", "sum_of_squares"), unlist(adjusted["subject", 1:2]))
case <- "unbalanced operator"
put(c("df", "sum_of_squares"), unlist(adjusted["operator", 1:2]))

case <- "one operator"
table <- anova(lm(y ~ subject, x))
repeatability(table)
sizes <- table(x$subject)
put("subject_var", -diff(table$`Mean Sq`) * 5 / (sum(sizes) - sum(sizes^2) / sum(sizes)))
put("p_subject", table$`Pr(>F)`[1])

case <- "no replicates"
once <- subset(of("balanced"), replicate == 1)
put(c("p_subject", "p_operator"), anova(lm(y ~ subject + operator, once))$`Pr(>F)`[1:2])
put("icc", psych::ICC(matrix(once$y, ncol = 3, byrow = TRUE), lmer = FALSE)$results$ICC[2])
