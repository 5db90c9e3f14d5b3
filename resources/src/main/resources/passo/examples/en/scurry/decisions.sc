# Change the year and step through again.
main:
    int year = 2100;
    bool leap = false;

    if year mod 400 == 0:
        leap = true;
    else if year mod 100 <> 0:
        leap = year mod 4 == 0;
    end

    leap ? println("366 days") : println("365 days");
    println("February ends on the 28th") unless leap;
end
