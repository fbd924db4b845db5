import csv
import subprocess

command = "econblocks run --model luxgem --data belgium --scenario carbon-tax --years 5 --out results"
subprocess.run(command.split(), check=True, stdout=subprocess.DEVNULL)

with open("results/summary.csv", encoding="utf8") as summary:
    for row in csv.DictReader(summary):
        if row["variable"] == "gdp":
            print(row["year"], row["deviation"])
