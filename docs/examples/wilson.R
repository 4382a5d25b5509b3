# Reads cases as CSV on standard input and writes them again with the bounds added.
cases <- read.csv(file("stdin"), colClasses = "character")
n <- as.numeric(cases$n)
x <- as.numeric(cases$successes) / n
z <- qnorm(as.numeric(cases$alpha) / 2, lower.tail = FALSE)

s <- n * x + z^2 / 2 + z * sqrt(n * x * (1 - x) + z^2 / 4)
cases$lower <- sprintf("%.17g", n * x * x / s)
cases$upper <- sprintf("%.17g", ifelse(x == 1, 1, pmin(1, s / (n + z^2))))
write.csv(cases, stdout(), row.names = FALSE)
