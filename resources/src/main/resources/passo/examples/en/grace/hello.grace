program
    int n;
    output 'Type a number:';
    input n;
    output 'Its square is';
    output n * n;
end
