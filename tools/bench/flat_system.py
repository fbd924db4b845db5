"""Reads a flat system into CasADi. As a command, prints the largest residual of a solution:

    python flat_system.py FLAT.json SOLUTION.json
"""

import ast
import json
import math
import operator
import sys

import casadi

FUNCTIONS = {name: getattr(casadi, name) for name in ["exp", "log", "expm1", "log1p", "sqrt"]}
FUNCTIONS.update(min=casadi.fmin, max=casadi.fmax)
OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
}


def symbolic(texts: list[str], unknown_count: int, given_count: int = 0) -> tuple[casadi.SX, ...]:
    """The unknowns, the given values that are numbered after them, and the residuals."""
    sys.setrecursionlimit(1_000_000)
    unknowns, given = casadi.SX.sym("x", unknown_count), casadi.SX.sym("p", given_count)
    symbols = casadi.vertsplit(casadi.vertcat(unknowns, given))

    def read(node: ast.expr) -> casadi.SX | float:
        if isinstance(node, ast.BinOp):
            return OPERATORS[type(node.op)](read(node.left), read(node.right))
        if isinstance(node, ast.UnaryOp):
            return OPERATORS[type(node.op)](read(node.operand))
        if isinstance(node, ast.Call):
            return FUNCTIONS[node.func.id](*map(read, node.args))
        return symbols[int(node.id[1:])] if isinstance(node, ast.Name) else float(node.value)

    residuals = [read(ast.parse(text.replace("^", "**"), mode="eval").body) for text in texts]
    return unknowns, given, casadi.vcat(residuals)


def main(flat_file: str, solution_file: str) -> None:
    with open(flat_file, encoding="utf8") as flat, open(solution_file, encoding="utf8") as solution:
        equations, values = json.load(flat)["equations"], json.load(solution)["values"]
    unknowns, _, residuals = symbolic([equation["residual"] for equation in equations], len(values))
    found = casadi.Function("residuals", [unknowns], [residuals])(values).nonzeros()
    if not all(map(math.isfinite, found)):
        sys.exit("A residual is not finite.")
    print(max(map(abs, found)))


if __name__ == "__main__":
    main(*sys.argv[1:])
