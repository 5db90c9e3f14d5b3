global int moves;

# To move n discs, first get the n - 1 above out of the way.
void move(int n, char from, char goal, char spare):
    if n > 0:
        move(n - 1, from, spare, goal);
        print(from);
        print(" -> ");
        println(goal);
        moves = moves + 1;
        move(n - 1, spare, goal, from);
    end
end

main:
    move(3, 'A', 'C', 'B');
    print(moves);
    println(" moves");
end
