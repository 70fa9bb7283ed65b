// What the model reads before any dictionary or message. It was written for this purpose and is part of the format.
// It teaches how often letters follow each other, and the punctuation of records: enough for a first sentence.

/** One message a line. */
export const PRIMER: string = `Привет! Как у тебя дела? Спасибо, всё хорошо. Сегодня вечером мы будем дома, а завтра утром поедем в город на работу.
Я не знаю, что он сказал, но это было очень давно. Если можно, напишите мне, когда у вас будет время для встречи.
Человек должен жить своей жизнью, потому что только так он может стать лучше. Они уже здесь, и ничего больше не нужно.
Пожалуйста, проверьте новое сообщение: при получении данных из файла произошла ошибка, которая ещё не исправлена.
<div class="item"><a href="/about/index.html">Read more</a></div>
2025-03-14 09:26:53 INFO [main] server started on 127.0.0.1:8080
2025-03-14 09:27:10 ERROR request failed: connection timeout after 3000 ms (GET /api/v1/users HTTP/1.1)
https://www.example.com/search?q=news&page=2&sort=date&lang=en
{"id":1048,"type":"message","name":"John Smith","email":"john@example.org","active":true,"tags":["new","open"],"value":null}
{"id":"5f3c9e7a-b2d4-4861","event":"update","status":"ok","timestamp":1760594832,"data":{"count":27,"price":19.5,"error":false}}
{"user_id":736,"title":"Project Report","description":"A short text","created_at":"2026-01-08T12:45:00.000Z","items":[{"key":"code","url":"https://"}]}
{"version": "1.0.2", "level": "info", "time": 64, "source": "client", "content": "Order number 9", "location": {"x": -0.75, "y": 381}}
Hello, world! How are you doing today? I'm fine, thank you very much. Please let me know if there is anything else that you would like.
The meeting has been moved to Monday morning, because some of the people who should be there will not come back before the end of this week.
We have just found a good little place near the station, and I think it might be the right one for our first night. What do you say?
She said that they were going to look through all of the information again, but he could never make up his mind about which way was better.
It is important to understand how these different systems work with each other, even when they don't always give the same answer.
Your account was created, and you can now use the following link to change your password or get more help from us at any time.
After several years of living in a small house by the water, their family wanted something quite large, with enough room for the children.
There are only two things in life that I really need, and one of them is to see you soon. Call me tomorrow, as it's getting late.`;
