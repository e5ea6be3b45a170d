echo "Edges: $(grep -c "^e" "$1")"
