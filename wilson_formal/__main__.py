from wilson_formal.cli import main

main()
