arguments <- "run --model luxgem --data belgium --scenario carbon-tax --years 5 --out results"
stopifnot(system2("econblocks", arguments, stdout = FALSE) == 0)

summary <- read.csv("results/summary.csv")
print(subset(summary, variable == "gdp", c(year, deviation)), row.names = FALSE)
