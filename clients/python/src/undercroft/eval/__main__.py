import sys

from undercroft.eval import main

sys.exit(main())
