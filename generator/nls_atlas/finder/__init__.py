"""Which families exist at a given n and p.

`index` turns a family into plain data, with SymPy. Everything that answers a query works on that data
alone, and has a twin of the same name in site_src/assets/js/finder/.
"""
