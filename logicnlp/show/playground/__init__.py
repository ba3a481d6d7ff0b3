"""The playground: one page (`page/`) and one back end (`backend.py`), in two forms.

`server.py` serves the page on this computer, and runs the back end in sandboxed processes.
`site.py` writes it as a static site, where Pyodide runs the back end in the browser.
"""
