# Scurry tem cinco tipos e nunca converte um em outro.
main:
    string saudacao = "Olá, mundo";
    char sinal = '!';
    int lado = 3;
    real raio = 1.5;
    bool grande = lado > 2;

    print(saudacao);
    println(sinal);
    println(lado ** 2);
    println(3.14 * raio * raio);
    println(grande);
end
