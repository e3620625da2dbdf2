"""Asks `pride serve` two goals over one theory. usage: serve_client.py [PRIDE]"""
import json
import subprocess
import sys

pride = subprocess.Popen([*(sys.argv[1:] or ["pride"]), "serve"], text=True,
                         stdin=subprocess.PIPE, stdout=subprocess.PIPE)
assert pride.stdin and pride.stdout
for command, text in [("load", "fof(all, axiom, ![X]: (man(X) => mortal(X)))."),
                      ("prove", "fof(goal, conjecture, man(plato) => mortal(plato))."),
                      ("prove", "fof(goal, conjecture, mortal(zeus)).")]:
    print(json.dumps({"command": command, "theory": "men", "text": text}), file=pride.stdin,
          flush=True)
    print(json.loads(pride.stdout.readline())["status"])
