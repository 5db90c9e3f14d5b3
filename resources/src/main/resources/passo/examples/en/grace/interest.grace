program
    float rate;
    float balance;
    int years;

    output 'Interest a year, in percent:';
    input rate;
    balance = 100;
    years = 0;
    while (balance < 200 and years < 100) do
        balance = balance + balance * rate / 100;
        years = years + 1;
        output balance;
    endwhile
    output 'Years:';
    output years;
end
