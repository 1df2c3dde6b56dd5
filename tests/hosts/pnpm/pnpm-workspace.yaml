# The strictest layout: a package finds only what it declares.
hoist: false
